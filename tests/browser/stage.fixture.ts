// A stage over a page that writes down what reaches it, and counts of what the stage holds on to.
import 'tilewright/client/styles.css';
import * as tw from 'tilewright/stage';

const { column, linearGradient, panel, parallax, polygon, radialGradient, rectangle, row, sprite, text } = tw;

export const seen = { heard: [], frames: 0, textures: 0, contexts: 0 };
export let stage;

const nextFrame = requestAnimationFrame.bind(window);
function count(owner, method, note) {
  const original = owner[method];
  owner[method] = function (...values) {
    note(...values);
    return original.apply(this, values);
  };
}
count(window, 'requestAnimationFrame', () => seen.frames++);
count(WebGL2RenderingContext.prototype, 'createTexture', () => seen.textures++);
count(WebGL2RenderingContext.prototype, 'deleteTexture', () => seen.textures--);
count(HTMLCanvasElement.prototype, 'getContext', (kind) => kind === 'webgl2' && seen.contexts++);

const host = document.body.appendChild(document.createElement('main'));
Object.assign(host.style, { position: 'fixed', inset: 0, background: '#000' });
host.addEventListener('click', () => seen.heard.push('page'));

const box = (x, y, width, height, fill) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;
const svg = (width, height, ...parts) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${parts.join('')}</svg>`)}`;

const animations = { walk: { frames: [0, 1], fps: 20, loop: false } };
const MANIFEST = {
  images: {
    mage: {
      url: svg(
        20,
        20,
        box(0, 0, 10, 10, 'red'),
        box(10, 0, 10, 10, 'lime'),
        box(0, 10, 10, 10, 'blue'),
        box(10, 10, 5, 10, 'yellow'),
      ),
      sheet: { columns: 2, rows: ['s', 'n'], animations },
    },
    cloth: svg(20, 20, box(0, 0, 20, 20, '#000')),
    frame: svg(30, 30, box(0, 0, 30, 30, 'yellow'), '<circle cx="15" cy="15" r="9" fill="blue"/>'),
    hills: svg(40, 20, box(0, 0, 20, 20, 'red'), box(20, 0, 20, 20, 'blue')),
  },
  atlases: {
    items: {
      url: 'data:,{"frames":{"gem":{"frame":{"x":10,"y":0,"w":10,"h":10}}}}',
      image: svg(20, 10, box(10, 0, 10, 10, 'cyan')),
    },
  },
};

function sample() {
  const corners = [
    { x: 0, y: 0 },
    { x: 40, y: 0 },
    { x: 0, y: 40 },
  ];
  const button = rectangle({
    name: 'button',
    label: 'Play',
    width: 40,
    height: 40,
    fill: 'lime',
    radius: 12,
    stroke: { colour: '#fff', width: 4 },
  });
  const bar = row({ name: 'bar', x: 10, y: 10, gap: 10 }, [
    button,
    sprite({ name: 'mage', image: 'mage', width: 40, cloth: 'cloth', colour: '#f0f' }),
    polygon({ name: 'wedge', points: corners, fill: 'red', stroke: { colour: '#fff', width: 2 } }),
    rectangle({ width: 40, height: 40, fill: linearGradient(['transparent', '#00f'], { angle: 90 }) }),
    rectangle({ width: 40, height: 40, fill: radialGradient([[0.3, 'red'], 'blue']) }),
    sprite({ image: 'items', frame: 'gem', width: 40 }),
  ]);
  for (const type of ['down', 'up', 'click', 'enter', 'leave'])
    bar.on(type, ({ target }) => seen.heard.push(`${type} ${target.name}`));
  button.on('click', ({ x, y }) => seen.heard.push(`pressed ${x},${y}`));
  const words = text({
    text: '<b>Mind</b> the old well, mage',
    maxWidth: 130,
    textAlign: 'center',
    outline: { colour: '#000', width: 2 },
    shadow: { colour: 'red', y: 3, blur: 2 },
  });
  const background = panel({ image: 'frame', slice: 14 });
  return [
    parallax({ image: 'hills', factor: 0.5, align: 'bottom-left' }),
    bar,
    column({ name: 'speech', pin: 'world', x: 1, y: 8, width: 160, height: 80, justify: 'center', background }, [
      words,
    ]),
    rectangle({ x: 250, y: 120, width: 60, height: 20, handle: 'center', rotation: 45, opacity: 0.5, fill: '#fff' }),
  ];
}

export const scene = {
  async setUp({ load, add, signal, tweens }) {
    await load(MANIFEST);
    sample().forEach(add);
    addEventListener('keydown', () => {}, { signal });
    if (seen.isRestless) tweens.to(add(text('Go')), { x: 99, size: 30 }, { repeat: Infinity });
  },
};

export async function drawn() {
  do await new Promise(nextFrame);
  while (document.querySelector('[aria-busy]'));
  await new Promise(nextFrame);
}

export async function show(renderer, options) {
  stage = await tw.createStage(host, { renderer, ...options });
  stage.camera = { x: 0, y: 0, zoom: 10 };
  await stage.go(scene);
  await drawn();
}

export async function framesAsked() {
  const before = seen.frames;
  for (let frame = 0; frame < 4; frame++) await new Promise(nextFrame);
  return seen.frames - before;
}

export const find = (name) => stage.root.parent.find(name);

export async function showMissing() {
  const { images, problems } = await tw.loadAssets({ images: { ghost: '/ghost.png' } });
  stage.add(sprite({ image: images.ghost, x: 200, y: 170 }));
  stage.add(sprite({ image: 'no-such-name', x: 250, y: 170 }));
  await drawn();
  return [...problems, ...stage.problems];
}

/** Each round opens a stage, changes its scene, and destroys it in the middle of another change. */
export async function comeAndGo(renderer, rounds) {
  seen.isRestless = true;
  for (let round = 0; round < rounds; round++) {
    const life = new AbortController();
    await show(renderer, { signal: life.signal });
    await stage.restart({ transition: round % 2 ? 'fade' : 'slide-left', duration: 20 });
    void stage.restart({ transition: 'fade' });
    life.abort();
  }
}

export async function coloursOf(png, points) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
  context.drawImage(image, 0, 0);
  return points.map(([x, y]) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)]);
}
