/**
 * Draws the lowest to the highest sample of each pixel. wavesurfer.js would mirror the magnitude about the axis, which
 * hides the shape of a crackle.
 */
export function drawWaveform(samples, pen, peak) {
  const { width, height } = pen.canvas;
  const perPixel = samples.length / width;
  const y = (sample) => (height / 2) * (1 - sample / peak);
  for (let x = 0; x < width; x++) {
    let [low, high] = [Infinity, -Infinity];
    // Up to the next pixel's first sample, so that the line has no gaps.
    for (let i = Math.floor(x * perPixel); i <= (x + 1) * perPixel && i < samples.length; i++) {
      low = Math.min(low, samples[i]);
      high = Math.max(high, samples[i]);
    }
    pen.fillRect(x, y(high) - 0.5, 1, y(low) - y(high) + 1);
  }
}
