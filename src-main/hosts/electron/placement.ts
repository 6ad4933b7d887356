import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, type BrowserWindow, type Rectangle, screen } from 'electron';

interface Placement {
  readonly bounds: Partial<Rectangle>;
  readonly maximized: boolean;
}

function placementFile(): string {
  return join(app.getPath('userData'), 'placement.json');
}

/** Where the window was last time, if a screen is still there; or else a size that fits the main screen. */
export function lastPlacement(): Placement {
  try {
    const { bounds, maximized } = JSON.parse(readFileSync(placementFile(), 'utf8'));
    const { x, y, width, height } = bounds as Rectangle;
    const area = screen.getDisplayMatching({ x, y, width, height }).workArea;
    const visible = x < area.x + area.width && x + width > area.x && y >= area.y && y < area.y + area.height;
    if (visible) return { bounds: { x, y, width, height }, maximized: maximized === true };
  } catch {
    // A first launch, or a damaged file.
  }
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  return { bounds: { width: Math.min(1440, width), height: Math.min(900, height) }, maximized: false };
}

export function savePlacement(window: BrowserWindow): void {
  const placement: Placement = { bounds: window.getNormalBounds(), maximized: window.isMaximized() };
  try {
    writeFileSync(placementFile(), JSON.stringify(placement));
  } catch {
    // A full disk must not keep the window from closing.
  }
}
