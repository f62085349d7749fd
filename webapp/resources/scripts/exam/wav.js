export const WAV_HEADER_BYTES = 44;

/** A mono 16-bit WAV file of the given Int16Arrays. */
export function wavFile(blocks, rate) {
  const bytes = blocks.reduce((sum, block) => sum + block.byteLength, 0);
  const [pcm, channels, frameBytes, bits] = [1, 1, 2, 16];
  const header = [
    "RIFF",
    Uint32Array.of(WAV_HEADER_BYTES - 8 + bytes),
    "WAVEfmt ",
    Uint32Array.of(16),
    Uint16Array.of(pcm, channels),
    Uint32Array.of(rate, rate * frameBytes),
    Uint16Array.of(frameBytes, bits),
    "data",
    Uint32Array.of(bytes),
  ];
  return new Blob([...header, ...blocks], { type: "audio/wav" });
}
