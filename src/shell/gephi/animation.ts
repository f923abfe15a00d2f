import { sleep } from '../../values/interrupt.ts';
import type { Frame } from './recording.ts';
import { CHANNELS, type GephiSettings } from './settings.ts';
import type { Attributes, Workspace } from './workspace.ts';

/** A vertex that has just been reached is this many times `startSize`. */
const SWELLING = 2.5;

/** Lights up the vertices of each frame in turn, while those of earlier frames fade and shrink. */
export function animate(frames: readonly Frame[], workspace: Workspace, settings: GephiSettings): void {
  const { startRGBColor, colorToFade, colorFadeRate, startSize, sizeDecrementRate, stepDelay } = settings;
  const [r, g, b] = startRGBColor;
  const fresh = { shade: startRGBColor[CHANNELS.indexOf(colorToFade)], size: startSize * SWELLING };
  const lit = new Map<string, typeof fresh>();

  workspace.forgetVisits();
  for (const { kind, ids } of frames) {
    const changes = new Map<string, Attributes>();

    for (const [id, before] of lit) {
      if (ids.has(id)) continue;

      const shade = before.shade * colorFadeRate;
      const size = Math.max(startSize, Math.floor(before.size * (1 - sizeDecrementRate)));
      lit.set(id, { shade, size });
      changes.set(id, { [colorToFade]: shade, size });
    }

    for (const id of kind === 'visit' ? ids : []) {
      lit.set(id, fresh);
      changes.set(id, { r, g, b, size: fresh.size, visited: 1 });
    }

    workspace.changeNodes(changes);
    sleep(stepDelay);
  }
}
