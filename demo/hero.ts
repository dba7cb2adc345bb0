import '../src/index.js';

const hero = document.querySelector('resonance-field')!;

// On a narrow screen the headline takes the top, so the opening projects move below it.
if (hero.clientWidth < 700) {
  const spots = ['26% 52%', '76% 61%', '40% 75%'];
  hero.querySelectorAll('resonance-project[at]').forEach((project, i) => project.setAttribute('at', spots[i]));
}

// Rings take half a minute to cross the screen. Starting a while in, they overlap at first sight.
const { autoplace } = hero;
hero.autoplace = 0;
hero.advance(22);
hero.autoplace = autoplace;
