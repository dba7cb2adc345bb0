export interface Example {
  headline: string;
  /** The style of the page around the field, which is all that colours it. */
  page: string;
  /** Each is a name, its tags, and the name of a picture if it has one. */
  projects: string[];
}

const SERIF = 'font-family: Georgia, serif';
const MONO = 'font-family: ui-monospace, monospace';

export const EXAMPLES: Record<string, Example> = {
  map: {
    headline: 'A practice',
    page: 'background: #fbfaf7; color: #16161a',
    projects: [
      'Tide Tables|maps',
      'Heat Atlas|maps, data',
      'Rain Ledger|data',
      'Night Choir|sound',
      'Moss Radio|sound',
    ],
  },
  gallery: {
    headline: 'Things I have made',
    page: 'background: #f7f5f0; color: #16161a',
    projects: [
      'Tide Tables|maps, data|tides',
      'Kiln Notes|craft, data|kiln',
      'Night Choir|sound, maps|choir',
      'Moss Radio|ecology, sound|moss',
      'Slow Type|type, craft|type',
    ],
  },
  showcase: {
    headline: 'Selected work',
    page: 'background: #0d0f14; color: #f2f0ea',
    projects: [
      'Tide Tables|maps|tides',
      'Kiln Notes|craft|kiln',
      'Night Choir|sound, maps|choir',
      'Slow Type|type, craft|type',
      'Moss Radio|ecology, sound|moss',
    ],
  },
  pond: {
    headline: 'Gardens and ground',
    page: `background: #f4f1e8; color: #23281f; ${SERIF}`,
    projects: [
      'Seed Library|planting|seeds',
      'Rain Ledger|water, planting|rain',
      'Heat Atlas|shade|heat',
      'Moss Radio|forest, water|moss',
    ],
  },
  lagoon: {
    headline: 'Field recordings',
    page: 'background: #07202b; color: #e6f4f1',
    projects: [
      'Harbour at Five|coast',
      'Ice Leaving|rivers, winter',
      'Reed Beds|marsh, rivers',
      'Foghorn Study|winter, coast',
    ],
  },
  rain: {
    headline: 'Essays',
    page: `background: #16171c; color: #e9e6df; ${SERIF}`,
    projects: [
      'On Waiting|time',
      'A Short History of Gutters|cities',
      'The Last Bus|night, cities',
      'Damp|houses',
      'Small Hours|time, night',
    ],
  },
  contour: {
    headline: 'Buildings',
    page: 'background: #fff; color: #111',
    projects: [
      'Echo Stairs|public|stairs',
      'Paper Bridges|structures, public|bridges',
      'Heat Atlas|planning|heat',
      'Tide Tables|coast, planning|tides',
    ],
  },
  horizon: {
    headline: 'Open source',
    page: `background: #1f3cff; color: #fff; ${MONO}`,
    projects: ['tidewatch|data', 'loomlang|languages', 'quietq|systems, data', 'glyphdiff|type, languages'],
  },
  halftone: {
    headline: 'Print',
    page: 'background: #fbf6ea; color: #1a1a1a',
    projects: [
      'Slow Type|type|type',
      'Margin Notes|books, type|margins',
      'Loom Logic|pattern|loom',
      'Seed Library|cards, books|seeds',
    ],
  },
  dunes: {
    headline: 'Expeditions',
    page: `background: #1c140d; color: #f6e9d6; ${SERIF}`,
    projects: [
      'Salt Road|desert',
      'Nine Wells|water, desert',
      'Wind Notebook|weather',
      'The Long Beach|coast, weather',
    ],
  },
  aurora: {
    headline: 'Light and sound',
    page: 'background: #080a1c; color: #eef',
    projects: [
      'Night Choir|voices|choir',
      'Echo Stairs|rooms, voices|stairs',
      'Moss Radio|radio|moss',
      'Rain Ledger|weather, radio|rain',
    ],
  },
  'op-art': {
    headline: 'Posters',
    page: 'background: #ffd400; color: #111',
    projects: [
      'Loom Logic|pattern|loom',
      'Slow Type|type, pattern|type',
      'Kiln Notes|colour|kiln',
      'Paper Bridges|paper, colour|bridges',
    ],
  },
};
