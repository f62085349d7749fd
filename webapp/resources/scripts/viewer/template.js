const button = (action, label, key) =>
  `<button type="button" class="button quiet" data-action="${action}" title="Key: ${key}">${label}</button>`;

/** Fixed markup only: whatever comes from a recording is set as text afterwards. */
export const TEMPLATE = `
  <div class="viewer-controls">
    <button type="button" class="button" data-action="play" title="Key: Space" disabled>Play</button>
    <span class="clock"></span>
    ${button("loop", "Loop", "L")}
    <span class="zoom">Zoom ${button("zoomOut", "Out", "−")}${button("zoomIn", "In", "+")}${button("fit", "Fit", "0")}</span>
    <label>Speed
      <select name="speed">
        <option value="0.25">¼</option><option value="0.5">½</option><option value="0.75">¾</option>
        <option value="1" selected>1</option><option value="1.5">1½</option><option value="2">2</option>
      </select>
    </label>
    <label>Filter
      <select name="filter">
        <option value="off">Off</option><option value="bell">Bell</option><option value="diaphragm">Diaphragm</option>
      </select>
    </label>
    <label>Gain <input type="range" name="gain" min="-12" max="36" step="3" value="0"><span class="gain"></span></label>
  </div>
  <details class="viewer-display">
    <summary>Display</summary>
    <div class="viewer-controls">
      <label>Frequencies <select name="range"></select></label>
      <label>Contrast <input type="range" name="contrast" min="1" max="4" step="0.25" value="1"></label>
      <label>Faint sounds <input type="range" name="boost" min="-12" max="36" step="3" value="0"></label>
      <label>Height
        <select name="height"><option value="normal">Normal</option><option value="tall">Tall</option></select>
      </label>
      <button type="button" class="button quiet" data-action="resetDisplay">Reset</button>
    </div>
  </details>
  <p class="notice error" role="alert" hidden></p>
  <div class="viewer-plots" tabindex="0" role="application"
       aria-label="Spectrogram and waveform. Space plays, arrows seek, plus and minus zoom.">
    <div class="axis hertz" aria-hidden="true"></div>
    <div class="spectrogram"><canvas></canvas><div class="cursor"></div></div>
    <div class="axis amplitude" aria-hidden="true"></div>
    <div class="waveform"><canvas></canvas></div>
    <div class="segments" aria-hidden="true" hidden></div>
  </div>
  <div class="viewer-events chips" role="group" aria-label="Detected sounds"></div>
  <details class="viewer-help">
    <summary>Keys and mouse</summary>
    <p><kbd>Space</kbd> play or pause · <kbd>←</kbd> <kbd>→</kbd> seek · <kbd>Home</kbd> to the start ·
      <kbd>+</kbd> <kbd>−</kbd> <kbd>0</kbd> zoom · <kbd>N</kbd> <kbd>P</kbd> next or previous detected sound ·
      <kbd>I</kbd> <kbd>O</kbd> start or end a selection · <kbd>Esc</kbd> clear it · <kbd>L</kbd> loop ·
      <kbd>S</kbd> speed · <kbd>F</kbd> filter · <kbd>↑</kbd> <kbd>↓</kbd> gain.
      Drag to select; hold <kbd>Ctrl</kbd> and scroll to zoom.</p>
  </details>`;
