import { expect } from '@open-wc/testing';
import { faultOfLink, leadsNowhere } from '../../src/author/editing/link-faults.ts';
import { linkedParts } from '../../src/author/editing/linked-text.ts';
import { completedLink } from '../../src/author/editing/typed-link.ts';
import { fc } from '../support/fast-check.js';

const mapped = (table, read) => Object.fromEntries(Object.keys(table).map((key) => [key, read(key)]));
const expectTable = (read, table) => expect(mapped(table, read)).to.deep.equal(table);
const linksIn = (text) => linkedParts(text).flatMap(({ href }) => href ?? []);

describe('a typed link', () => {
  it('is dialled if it is a phone number, however that is written', () => {
    expectTable(completedLink, {
      '020 7946 0958': 'tel:02079460958',
      '(555) 010-4567 ext. 12': 'tel:5550104567;ext=12',
      '+49 (0)30 / 23125-000': 'tel:+493023125000',
      '(+47) 22 00 00 00': 'tel:+4722000000',
      '01.99.00.12.34': 'tel:0199001234',
      'tel: +1 555 010 4567': 'tel:+15550104567',
      '2023/05/12': '2023/05/12',
      '2019-2023': '2019-2023',
      404: '404',
      'talk.pptx': 'talk.pptx',
    });
  });

  it('has a fault if it cannot lead anywhere by itself', () => {
    expectTable(faultOfLink, {
      'cv.pdf': 'relative',
      'my cv': 'relative',
      '#contact': 'relative',
      'C:\\Users\\jo\\cv.pdf': 'local',
      'file:///home/jo/cv.pdf': 'local',
      'http://localhost:3000/': 'local',
      'https://': 'incomplete',
      'https//example.org': 'incomplete',
      'jo@example': 'incomplete',
      '@jo': 'handle',
      'example.org/cv.pdf': undefined,
      'https://example.org:8080/a b': undefined,
      'jo@example.org': undefined,
      '020 7946 0958': undefined,
      '': undefined,
    });
  });

  it('leads nowhere only if the site lacks its file', () => {
    const paths = new Set(['index.html', 'atlas/index.html']);
    const table = {
      '/': false,
      'atlas/': false,
      '/atlas#plan': false,
      'kiln/': true,
      'cv.pdf': true,
      '#contact': true,
    };
    expectTable((link) => leadsNowhere(link, paths), table);
  });
});

describe('a paragraph', () => {
  it('has a link for each address, without the sentence’s signs', () => {
    expectTable(linksIn, {
      'Write to jo.lund+art@example.co.uk, or see example.org.': [
        'mailto:jo.lund+art@example.co.uk',
        'https://example.org',
      ],
      '(See https://example.org/a_(b)?c=1).': ['https://example.org/a_(b)?c=1'],
      'www.example.org/prints! And bücher.de': ['https://www.example.org/prints', 'https://bücher.de'],
      'Call +44 20 7946 0958 or (555) 010-4567.': ['tel:+442079460958', 'tel:5550104567'],
      'Studio (020 7946 0958), 555-010-4567': ['tel:02079460958', 'tel:5550104567'],
      'Phone: 22 00 00 00': ['tel:22000000'],
      '連絡はjo@example.orgまで。https://example.org/。': ['mailto:jo@example.org', 'https://example.org/'],
    });
  });

  it('has none for what only looks like one', () => {
    const texts = `Node.js, ASP.NET, README.md and cv.pdf|B.Sc., e.g. in St.Gallen, Ph.D|2019-2023, 2019 2020 2021|Born 01.02.1990
      |ISBN 0-306-40615-2|1 000 000 visitors|javascript:alert(1)|@jo.lund|The end.Then more|https://`;
    expect(texts.split('|').flatMap(linksIn)).to.deep.equal([]);
  });

  it('keeps every sign, and links only to the web, to mail and to phones', () => {
    const bits = ['https://', 'www.', 'a', '.org', '@', ' ', '(', ')', '+1', '0123', '.', '/', 'javascript:', '<', 'é'];
    const schemes = new Set();
    const property = fc.property(fc.string({ unit: fc.constantFrom(...bits), maxLength: 14 }), (text) => {
      expect(linkedParts(text).reduce((all, part) => all + part.text, '')).to.equal(text);
      for (const href of linksIn(text)) {
        expect(href).to.match(/^(https?:\/\/|mailto:|tel:)/);
        schemes.add(href.split(':')[0]);
      }
    });
    fc.assert(property, { numRuns: 3000 });
    expect([...schemes]).to.include.members(['https', 'mailto', 'tel']);
  });
});
