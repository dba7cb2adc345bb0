// The few lines that put pasted code together again on the owner's page.

/**
 * Runs the script once all of its parts are on the page, whenever and in whichever order they come, or says in the heroes
 * that need it what is missing. A CMS may rewrite quotes, ampersands, angle and square brackets and double braces, so it
 * has none: each text is the source of a regular expression.
 */
export const loaderOf = (code: string, count: number): string =>
  `(function () {
    var state = self.${code} = self.${code} || { parts: new Map(), notes: Array() };
    var nonce = document.currentScript ? document.currentScript.nonce : String();
    function each(list, action) { Array.from(list).forEach(action); }
    function finish() { state.isDone = true; state.observer.disconnect(); each(state.notes, function (note) { note.remove(); }); }
    function warn(message) {
      if (customElements.get(/resonance-field/.source)) return finish();
      console.warn(message);
      each(state.notes.splice(0), function (note) { note.remove(); });
      each(document.querySelectorAll(/resonance-field/.source), function (field) {
        var holder = field.closest(/div/.source);
        if (holder ? holder.dataset.resonanceNeeds == /${code}/.source : false) state.notes.push(field.appendChild(Object.assign(document.createElement(/p/.source), { textContent: message })));
      });
    }
    function look() {
      if (state.isDone) return;
      each(document.scripts, function (piece) {
        if (piece.dataset.resonanceCode != /${code}/.source) return;
        var text = piece.textContent.replace(/\\s/g, String());
        if (text.length == piece.dataset.resonanceLength) state.parts.set(Number(piece.dataset.resonancePiece), text);
      });
      if (state.parts.size != ${count}) return;
      finish();
      Promise.resolve().then(function () {
        var text = state.parts.get(1) + state.parts.get(2) + (state.parts.get(3) || String());
        var words = Uint32Array.from(text.slice(86).match(/...../g), function (digits) {
          return Array.from(digits).reduce(function (sum, digit) { return 85 * sum + text.indexOf(digit); }, 0);
        });
        var bytes = new Uint8Array(words.buffer, 0, words.byteLength - text.charAt(85));
        return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream(/gzip/.source))).text();
      }).then(function (text) {
        document.head.append(Object.assign(document.createElement(/script/.source), { nonce: nonce, text: text }));
      }, function () { warn(/A piece of the Resonance Field code is damaged. Copy and paste it again./.source); });
    }
    function check() {
      setTimeout(function () {
        if (state.isDone) return;
        var lacking = state.parts.has(2) ? /The first or the last piece/.source : /Piece 2/.source;
        warn(lacking + / of the Resonance Field code is missing, cut off, or from another version. Paste it on this page./.source);
      }, 1500);
    }
    if (!state.observer) (state.observer = new MutationObserver(look)).observe(document, { childList: true, characterData: true, subtree: true });
    look();
    if (document.readyState == /complete/.source) check(); else addEventListener(/load/.source, check);
  })()`.replace(/\n\s*/g, ' ');

/** For the later pieces, which have no loader of its own. */
export const reminderOf = (code: string): string =>
  `setTimeout(function () { if (!self.${code}) console.warn(/Piece 1 of the Resonance Field code is missing, or from another version./.source); }, 4000)`;
