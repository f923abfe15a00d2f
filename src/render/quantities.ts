import { counted, grouped } from '../formats/counts.ts';

export { counted, grouped };

export function graphSize(vertices: number, edges: number): string {
  return `${counted(vertices, 'vertex', 'vertices')}, ${counted(edges, 'edge')}`;
}

export function durationText(milliseconds: number): string {
  if (milliseconds < 1000) return `${milliseconds.toFixed(milliseconds < 10 ? 2 : 0)} ms`;

  const seconds = milliseconds / 1000;
  if (seconds < 60) return `${seconds.toFixed(1)} s`;
  return `${Math.floor(seconds / 60)} min ${Math.floor(seconds % 60)} s`;
}

/** A bar for a share between 0 and 1, drawn to an eighth of a cell. */
export function bar(share: number, width: number): string {
  const eighths = Math.round(Math.min(1, Math.max(0, share)) * width * 8);
  return ('█'.repeat(eighths >> 3) + ' ▏▎▍▌▋▊▉'[eighths & 7].trim()).padEnd(width);
}
