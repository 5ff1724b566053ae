import type { VNode } from 'preact';
import { MAX_MAP_SIDE, type Size } from 'tilewright/engine';

/** A map's width and height, for `sizeFrom`. */
export function SizeFields({ size, least = 1 }: { size: Size; least?: number }): VNode {
  return (
    <div class="tw-pair">
      {(['width', 'height'] as const).map((side) => (
        <label key={side} class="tw-field">
          {side === 'width' ? 'Width' : 'Height'}
          <input name={side} type="number" required min={least} max={MAX_MAP_SIDE} defaultValue={String(size[side])} />
        </label>
      ))}
    </div>
  );
}

export const sizeFrom = (data: FormData): Size => ({
  width: Number(data.get('width')),
  height: Number(data.get('height')),
});
