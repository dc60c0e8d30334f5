import { colourToken } from "../../ui/figure.ts";

/** A larger picture is drawn at less than the screen's resolution. */
const MOST_PIXELS = 1.2e6;

export type Colour = [red: number, green: number, blue: number];

/**
 * Draws round dots straight into a canvas's pixels. Without a graphics card, `arc` and `fill` took a whole frame for
 * 3,000 dots.
 */
export class Dots {
  private image = new ImageData(1, 1);
  private pixels = new Uint32Array(1);
  /** Pixels of the canvas for each CSS pixel. */
  private ratio = 1;

  constructor(private readonly canvas: HTMLCanvasElement) {}

  resize(width: number, height: number): void {
    this.ratio = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / (width * height)));
    this.image = new ImageData(Math.ceil(width * this.ratio), Math.ceil(height * this.ratio));
    this.pixels = new Uint32Array(this.image.data.buffer);
    Object.assign(this.canvas, { width: this.image.width, height: this.image.height });
  }

  colourOf(token: string): Colour {
    return (colourToken(this.canvas, token).match(/[\d.]+/g) ?? []).slice(0, 3).map(Number) as Colour;
  }

  /** In CSS pixels. Where dots overlap, the one that covers more of a pixel gets it. */
  add(x: number, y: number, radius: number, [red, green, blue]: Colour): void {
    const { pixels, ratio } = this;
    const { width, height } = this.image;
    const [cx, cy, outer] = [x * ratio - 0.5, y * ratio - 0.5, radius * ratio + 0.5];
    const colour = red | (green << 8) | (blue << 16);
    const solid = outer > 1 ? (outer - 1) ** 2 : -1;
    for (let row = Math.max(0, Math.ceil(cy - outer)); row < Math.min(height, cy + outer); row++) {
      const down = (row - cy) * (row - cy);
      const half = Math.sqrt(outer * outer - down);
      const end = Math.min(width, cx + half);
      for (let column = Math.max(0, Math.ceil(cx - half)); column < end; column++) {
        const squared = (column - cx) * (column - cx) + down;
        const opacity = squared <= solid ? 255 : (255 * (outer - Math.sqrt(squared))) | 0;
        const at = row * width + column;
        if (opacity >= pixels[at] >>> 24) pixels[at] = colour | (opacity << 24);
      }
    }
  }

  /** Shows the dots that were added, and starts the next picture. */
  flush(): void {
    this.canvas.getContext("2d")?.putImageData(this.image, 0, 0);
    this.pixels.fill(0);
  }
}
