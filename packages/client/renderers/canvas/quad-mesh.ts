import {
  Buffer,
  BufferUsage,
  Geometry,
  GlProgram,
  Matrix,
  RenderContainer,
  Shader,
  State,
  UniformGroup,
  type TextureSource,
  type WebGLRenderer,
} from 'pixi.js';

/** Of each of its four corners: x, y, the place in the texture as two 16-bit shares, and the tint. */
export const WORDS_PER_QUAD = 16;
/** A texture's side. A power of two, so that a picture looks the same wherever it lies in the atlas. */
export const CELL_SPAN = 0x8000;
const BYTES_PER_CORNER = 16;
const CORNERS = [0, 1, 2, 0, 2, 3];

const vertex = `
attribute vec2 aPosition;
attribute vec2 aUV;
attribute vec4 aTint;
uniform mat3 uMatrix;
varying vec2 vUV;
varying vec4 vTint;
void main() {
  gl_Position = vec4((uMatrix * vec3(aPosition, 1.0)).xy, 0.0, 1.0);
  vUV = floor(aUV * 65535.0 + 0.5) / ${CELL_SPAN}.0;
  vTint = vec4(aTint.rgb * aTint.a, aTint.a);
}`;

const fragment = `
varying vec2 vUV;
varying vec4 vTint;
uniform sampler2D uTexture;
void main() {
  gl_FragColor = texture2D(uTexture, vUV) * vTint;
}`;

/** Draws quads straight from their corners. PixiJS's particles need an object for each, and twice the bytes. */
export class QuadMesh extends RenderContainer {
  private count = 0;
  private readonly corners = new Buffer({
    data: new Float32Array(1),
    usage: BufferUsage.VERTEX | BufferUsage.COPY_DST,
  });
  private readonly indices = new Buffer({ data: new Uint32Array(1), usage: BufferUsage.INDEX | BufferUsage.COPY_DST });
  private readonly matrix = new Matrix();
  private readonly uniforms = new UniformGroup({ uMatrix: { value: this.matrix, type: 'mat3x3<f32>' } });
  private readonly state = State.for2d();
  private readonly geometry: Geometry;
  private readonly shader: Shader;

  constructor(texture: TextureSource) {
    super({});
    if (texture.alphaMode === 'no-premultiply-alpha') this.state.blendMode = 'normal-npm';
    const shared = { buffer: this.corners, stride: BYTES_PER_CORNER };
    this.geometry = new Geometry({
      attributes: {
        aPosition: { ...shared, format: 'float32x2', offset: 0 },
        aUV: { ...shared, format: 'unorm16x2', offset: 8 },
        aTint: { ...shared, format: 'unorm8x4', offset: 12 },
      },
      indexBuffer: this.indices,
    });
    const glProgram = GlProgram.from({ vertex, fragment });
    this.shader = new Shader({ glProgram, resources: { uTexture: texture, uniforms: this.uniforms } });
  }

  /** Shows the first so many quads of these. */
  show(words: Float32Array, count: number): void {
    this.count = count;
    if (count === 0) return;
    if (words !== this.corners.data) {
      const length = (words.length / WORDS_PER_QUAD) * CORNERS.length;
      this.indices.data = new Uint32Array(length).map((_, at) => 4 * Math.floor(at / 6) + CORNERS[at % 6]);
    }
    this.corners.setDataWithSize(words, count * WORDS_PER_QUAD, true);
  }

  override render(renderer: WebGLRenderer): void {
    const { geometry, shader, state, count } = this;
    if (count === 0) return;
    this.matrix.copyFrom(this.worldTransform).prepend(renderer.globalUniforms.globalUniformData.projectionMatrix);
    this.uniforms.update();
    renderer.encoder.draw({ geometry, shader, state, size: count * CORNERS.length });
  }

  override destroy(): void {
    if (this.destroyed) return;
    super.destroy();
    this.shader.destroy();
    this.geometry.destroy(true);
  }
}
