/** Where the jobs of a flow stand. Dagre lays out each connected part, and the parts are then packed in rows. */
import { graphlib, layout, type EdgeLabel, type GraphLabel, type NodeLabel, type Point } from '@dagrejs/dagre';
import type { Edge, Flow } from '../protocol.js';

export const NODE = { width: 92, height: 36 };
const GAP = 14;

interface Size {
  width: number;
  height: number;
}

export interface Layout extends Size {
  nodes: Map<string, Point>;
  /** The SVG path of each edge, in the flow's order. */
  paths: string[];
}

type Graph = graphlib.Graph<GraphLabel, NodeLabel, EdgeLabel>;

export function scaleToFit({ width, height }: Size, room: Size): number {
  return Math.min(room.width / width, room.height / height);
}

/** Across or down, and in narrow rows or wide, whichever can be shown largest. */
export function layOut(flow: Flow, room: Size): Layout {
  const whole: Graph = new graphlib.Graph();
  for (const { name } of flow.nodes) whole.setNode(name);
  for (const { from, to } of flow.edges) whole.setEdge(from, to);
  const candidates = (['LR', 'TB'] as const).flatMap((rankdir) => {
    const parts = graphlib.alg.components(whole).map((names) => laidOut(names, flow.edges, rankdir));
    parts.sort((a, b) => b.graph().height! - a.graph().height! || b.graph().width! - a.graph().width!);
    return [0.8, 1, 1.2, 1.4].map((share) => packed(parts, flow.edges, room.width * share));
  });
  return candidates.sort((a, b) => scaleToFit(b, room) - scaleToFit(a, room))[0]!;
}

function laidOut(names: string[], edges: Edge[], rankdir: 'LR' | 'TB'): Graph {
  const graph: Graph = new graphlib.Graph();
  graph.setGraph({ rankdir, nodesep: 10, ranksep: rankdir === 'LR' ? 30 : 26, edgesep: 8 });
  for (const name of names) graph.setNode(name, { ...NODE });
  for (const { from, to, kind } of edges)
    if (graph.hasNode(from)) graph.setEdge(from, to, { weight: kind === 'trigger' ? 3 : 1 });
  layout(graph);
  return graph;
}

function packed(parts: Graph[], edges: Edge[], rowWidth: number): Layout {
  const whole: Layout = { width: 0, height: GAP, nodes: new Map(), paths: [] };
  let left = GAP;
  let top = GAP;
  for (const part of parts) {
    const { width = 0, height = 0 } = part.graph();
    if (left > GAP && left + width + GAP > Math.max(rowWidth, whole.width)) {
      left = GAP;
      top = whole.height;
    }
    const moved = ({ x = 0, y = 0 }: Partial<Point>): Point => ({ x: x + left, y: y + top });
    for (const name of part.nodes()) whole.nodes.set(name, moved(part.node(name)));
    edges.forEach(({ from, to }, index) => {
      if (!part.hasNode(from)) return;
      // Dagre's other points lie between the ranks, or on a job's border.
      const between = part.edge(from, to).points!.slice(1, -1);
      const crossings = between.filter((_, place) => place % 2 === 1);
      const points = [part.node(from), ...crossings, part.node(to)].map(moved);
      whole.paths[index] = pathOf(points, part.graph().rankdir === 'LR');
    });
    left += width + GAP;
    whole.width = Math.max(whole.width, left);
    whole.height = Math.max(whole.height, top + height + GAP);
  }
  return whole;
}

/** From the middle of one job to that of another, by a point in each rank between. It bends only in the gaps, and so passes behind no job. */
function pathOf(points: Point[], isAcross: boolean): string {
  const [along, depth] = isAcross ? (['x', NODE.width] as const) : (['y', NODE.height] as const);
  const half = (Math.sign(points[1]![along] - points[0]![along]) * depth) / 2;
  const at = (point: Point, place: number): string => (isAcross ? `${place},${point.y}` : `${point.x},${place}`);
  const bends = points.slice(1).map((to, index) => {
    const from = points[index]!;
    const middle = (from[along] + to[along]) / 2;
    return `${at(from, from[along] + half)}C${at(from, middle)} ${at(to, middle)} ${at(to, to[along] - half)}`;
  });
  return `M${bends.join('L')}`;
}
