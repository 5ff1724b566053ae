// What a picture shows beside a map's art, as outlines that both SVG and a canvas can draw.
import { terrainColour } from '#client';
import {
  isObjectLayer,
  type ArtGeometry,
  decodeRows,
  footprint,
  mapSize,
  type ArtObject,
  type Game,
  type GameMap,
  type Point,
  type Tile,
} from 'tilewright/engine';

export interface Outline {
  /** SVG path data, in the picture's pixels. */
  readonly path: string;
  readonly fill?: string;
  readonly stroke?: { readonly colour: string; readonly width: number };
  readonly label?: Point & { readonly text: string; readonly size: number; readonly colour: string };
}

/** Each with what is readable on it, as in the client's theme. */
const SEATS = [
  '#2a6ee8 #fff',
  '#f7ca2f',
  '#d63232 #fff',
  '#34323f #fff',
  '#35c46a',
  '#8a45d8 #fff',
  '#f78a2a',
  '#f2f2f2',
];
const NO_SEAT = '#9aa3b2';
const DARK = '#10131a';
const ELLIPSE_CORNERS = 48;
/** A path of millions of tiles would exhaust what draws it. */
const ROWS_PER_PATH = 16;

const rounded = (length: number): number => Math.round(length * 100) / 100;
const through = (points: readonly Point[]): string =>
  `M${points.map(({ x, y }) => `${rounded(x)} ${rounded(y)}`).join('L')}`;

function ellipse(centre: Point, across: number, down: number): Point[] {
  return Array.from({ length: ELLIPSE_CORNERS }, (_, corner) => {
    const angle = (corner * 2 * Math.PI) / ELLIPSE_CORNERS;
    return { x: centre.x + across * Math.cos(angle), y: centre.y + down * Math.sin(angle) };
  });
}

function cornersOfTile({ layout, cell, pitch }: ArtGeometry): Point[] {
  const [x, y] = [cell.width / 2, cell.height / 2];
  const [halfSideX, halfSideY] = [pitch.width * 0.75 - x, pitch.height * 0.75 - y];
  const diamond = [
    [0, -y],
    [x, 0],
  ];
  const hexagon =
    layout.staggerAxis === 'x'
      ? [
          [-halfSideX, -y],
          [halfSideX, -y],
          [x, 0],
        ]
      : [
          [0, -y],
          [x, -halfSideY],
          [x, halfSideY],
        ];
  const half = {
    orthogonal: [
      [-x, -y],
      [x, -y],
    ],
    isometric: diamond,
    staggered: diamond,
    hexagonal: hexagon,
  }[layout.orientation];
  return [1, -1].flatMap((sign) => half.map(([across, down]) => ({ x: sign * across, y: sign * down })));
}

export function terrainOutlines(map: GameMap, geometry: ArtGeometry, hasEdges: boolean): Outline[] {
  const { width, height } = mapSize(map);
  const names = Object.values(map.legend);
  const tiles = decodeRows(map.terrain, map.legend);
  const corners = cornersOfTile(geometry);
  // Neighbours in a row of squares make one rectangle, unless each needs its edges.
  const canJoin = geometry.layout.orientation === 'orthogonal' && !hasEdges;
  const outlines: Outline[] = [];
  for (let top = 0; top < height; top += ROWS_PER_PATH) {
    const paths = names.map(() => '');
    for (let y = top; y < Math.min(height, top + ROWS_PER_PATH); y++) {
      for (let x = 0; x < width; x++) {
        const entry = tiles[y * width + x];
        const first = geometry.centreOf({ x, y });
        while (canJoin && x + 1 < width && tiles[y * width + x + 1] === entry) x++;
        const last = geometry.centreOf({ x, y });
        paths[entry] +=
          `${through(corners.map((corner) => ({ x: (corner.x > 0 ? last : first).x + corner.x, y: first.y + corner.y })))}Z`;
      }
    }
    const stroke = hasEdges ? { colour: '#00000028', width: geometry.cell.width / 32 } : undefined;
    paths.forEach(
      (path, entry) => path && outlines.push({ path, fill: terrainColour(undefined, names[entry]), stroke }),
    );
  }
  return outlines;
}

/** A token in the seat's colour, with the kind's initial. */
export function actorOutlines({ actors = [] }: GameMap, geometry: ArtGeometry, game: Game | undefined): Outline[] {
  const side = Math.min(geometry.cell.width, geometry.cell.height);
  return actors.map(({ kind, seat = -1, x, y }) => {
    const tiles: Tile[] = footprint(game?.pieces.actors[kind] ?? {}, { x, y });
    const [first, last] = [geometry.centreOf(tiles[0]), geometry.centreOf(tiles[tiles.length - 1])];
    const centre = { x: (first.x + last.x) / 2, y: (first.y + last.y) / 2 };
    const radius = 0.38 * side * Math.sqrt(tiles.length);
    const [fill, colour = DARK] = (SEATS[seat] ?? NO_SEAT).split(' ');
    const label = { ...centre, text: [...kind.toUpperCase()][0] ?? '', size: radius * 1.25, colour };
    return {
      path: `${through(ellipse(centre, radius, radius))}Z`,
      fill,
      stroke: { colour: '#fff', width: side / 16 },
      label,
    };
  });
}

function cornersOfObject({ shape, points = [], width = 0, height = 0 }: ArtObject): Point[] {
  if (shape === 'polygon' || shape === 'polyline')
    return points.flatMap((x, at) => (at % 2 ? [] : [{ x, y: points[at + 1] ?? 0 }]));
  if (width === 0 && height === 0) return ellipse({ x: 0, y: 0 }, 4, 4);
  if (shape === 'ellipse') return ellipse({ x: width / 2, y: height / 2 }, width / 2, height / 2);
  return [
    { x: 0, y: 0 },
    { x: width, y: 0 },
    { x: width, y: height },
    { x: 0, y: height },
  ];
}

/** The objects that have no tile, which an editor shows and a game does not. */
export function objectOutlines({ art }: GameMap, geometry: ArtGeometry): Outline[] {
  const layers = (art?.layers ?? []).filter(isObjectLayer).filter(({ visible }) => visible !== false);
  return layers.flatMap(({ objects, offset = { x: 0, y: 0 } }) =>
    objects
      .filter((object) => !object.tile && object.visible !== false && cornersOfObject(object).length > 0)
      .map((object) => {
        const pivot = geometry.toPicture(object);
        const angle = ((object.rotation ?? 0) * Math.PI) / 180;
        const corners = cornersOfObject(object).map((corner) => {
          const { x, y } = geometry.toPicture({ x: object.x + corner.x, y: object.y + corner.y });
          const [across, down] = [x - pivot.x, y - pivot.y];
          return {
            x: offset.x + pivot.x + across * Math.cos(angle) - down * Math.sin(angle),
            y: offset.y + pivot.y + across * Math.sin(angle) + down * Math.cos(angle),
          };
        });
        const stroke = { colour: '#a0a0a4', width: 2 };
        return object.shape === 'polyline'
          ? { path: through(corners), stroke }
          : { path: `${through(corners)}Z`, fill: '#a0a0a432', stroke };
      }),
  );
}
