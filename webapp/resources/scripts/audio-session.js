/** Tells Safari what the page's sound is for. Under "playback" the microphone is closed to it. */
export function declareAudio(type) {
  if (navigator.audioSession) {
    navigator.audioSession.type = type;
  }
}
