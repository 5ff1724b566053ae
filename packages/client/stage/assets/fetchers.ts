export function fetchImage(address: string, signal?: AbortSignal): Promise<HTMLImageElement> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const image = new Image();
    const settle = ({ type }: Event): void => {
      image.onload = image.onerror = null;
      signal?.removeEventListener('abort', settle);
      if (type === 'load') return resolve(image);
      image.removeAttribute('src');
      reject(new Error('it is missing, or is no image'));
    };
    signal?.addEventListener('abort', settle);
    Object.assign(image, { onload: settle, onerror: settle, crossOrigin: 'anonymous', src: address });
  });
}

export async function fetchBytes(address: string, signal?: AbortSignal): Promise<ArrayBuffer> {
  if (address.startsWith('data:')) return decode(address);
  const response = await fetch(address, { signal });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}

export async function fetchJson(address: string, signal?: AbortSignal): Promise<unknown> {
  return JSON.parse(new TextDecoder().decode(await fetchBytes(address, signal))) as unknown;
}

/** Bundlers inline small files as data addresses, which the content security policy does not let us fetch. */
function decode(address: string): ArrayBuffer {
  const comma = address.indexOf(',');
  const body = decodeURIComponent(address.slice(comma + 1));
  if (!address.slice(0, comma).endsWith(';base64')) return new TextEncoder().encode(body).buffer;
  return Uint8Array.from(atob(body), (character) => character.charCodeAt(0)).buffer;
}
