// The files in test/data/photographs are generated pixels, tagged with ExifTool.
import { expect } from '@open-wc/testing';
import { isAnimated } from '../../src/author/editing/animation.ts';
import { creditPacket, isCreditPacket } from '../../src/author/editing/credit.ts';
import { captionOfFile } from '../../src/author/editing/file-caption.ts';
import { isFiller } from '../../src/author/editing/filler.ts';
import { chooseKeywords } from '../../src/author/editing/keyword-choice.ts';
import { asItIs, encodePicture, wholePicture, withCredit } from '../../src/author/editing/picture-file.ts';
import { readMetadata } from '../../src/author/editing/picture-metadata.ts';
import { wordsOfPicture } from '../../src/author/editing/picture-words.ts';
import { fc } from '../support/fast-check.js';

const fileAt = async (path) => (await fetch(`/test/data/${path}`)).blob();
const photograph = (name) => fileAt(`photographs/${name}`);
const textOf = async (blob) => new TextDecoder('latin1').decode(await blob.arrayBuffer());
const NOTHING = { title: '', caption: '', alt: '', keywords: [], creators: [], copyright: '', isBareAdobeRgb: false };
const CREDIT = { creators: ['Zoë 東', 'A & B'], copyright: '© 2026 Zoë <studio>' };

async function pixelOf(blob, x, y, colorSpace = 'srgb') {
  const context = new OffscreenCanvas(64, 64).getContext('2d', { colorSpace });
  context.drawImage(await createImageBitmap(blob), 0, 0);
  return [...context.getImageData(x, y, 1, 1).data];
}

const expectNear = (pixel, wanted) =>
  wanted.forEach((value, i) => expect(pixel[i], `${pixel}`).to.be.closeTo(value, 6));

describe('a photograph’s metadata', () => {
  for (const format of ['jpg', 'png', 'webp', 'avif']) {
    it(`is read from the XMP of a .${format} file, before its IPTC and EXIF`, async () => {
      expect(await readMetadata(await photograph(`edited.${format}`))).to.deep.equal({
        ...NOTHING,
        ...CREDIT,
        title: 'Fjord, før regnet',
        caption: 'Low cloud over <Lyngen> & the ferry.\nJune.',
        alt: 'A grey fjord',
        keywords: ['Norway', 'Lund Åse', '2020'],
      });
    });
  }

  const others = {
    'iptc.jpg': ['Über Land', 'Café – at noon', ['été', 'road'], ['Zoë'], '© Zoë'],
    'windows.jpg': ['東京 at night', '東京 at night', ['city', 'night'], ['A', 'B'], '© A'],
    'text.png': ['Plan B', 'A plan', [], ['Zoe'], 'CC BY 4.0'],
    'camera.jpg': ['', '', [], [], ''],
  };
  for (const [name, [title, caption, keywords, creators, copyright]] of Object.entries(others)) {
    it(`is read from ${name}`, async () => {
      const wanted = { ...NOTHING, title, caption, keywords, creators, copyright };
      expect(await readMetadata(await photograph(name))).to.deep.equal(wanted);
    });
  }

  it('is still texts and lists where the file is damaged or cut off', async () => {
    const bytes = new Uint8Array(await (await photograph('edited.jpg')).arrayBuffer());
    const place = fc.nat(bytes.length - 1);
    const property = fc.asyncProperty(place, fc.nat(255), place, async (at, value, cut) => {
      const file = new Blob([bytes.with(at, value).subarray(0, Math.max(at + 1, cut))]);
      const { keywords, creators, title, caption, alt, copyright } = await readMetadata(file);
      for (const text of [...keywords, ...creators, title, caption, alt, copyright]) expect(text).to.be.a('string');
    });
    await fc.assert(property, { numRuns: 60 });
  });
});

describe('a picture’s name', () => {
  const TITLES =
    'Photo 51|Untitled (Red)|Untitled No. 3|Untitled 7|Signal 9 at dusk|Picture of a lady|Sam 2019|Imagine|Room 1408';

  it('is not what a camera or a program has filled in', () => {
    const fillers = `OLYMPUS DIGITAL CAMERA|KONICA MINOLTA DIGITAL CAMERA|KODAK Digital Still Camera|SONY DSC|SAMSUNG CSC
      |<KENOX S630  / Samsung S630>|DCIM\\100GOPRO\\GOPR0042.JPG|default|dav|oznorCO_vivi|Exif_JPEG_420|Created with GIMP
      |Processed with VSCO with c1 preset|IMG_2041|_DSC0042.NEF|P1010023|Untitled|Untitled-1|Untitled design - 1|Screenshot
      |20240612_101533|Photo 2024-06-12 10.15.33|image1|---|Canon EOS R5|EOS R5`;
    const taken = fillers.split(/\s*\|/).filter((text) => !isFiller(text, ['Canon', 'EOS R5']));
    expect(taken).to.deep.equal([]);
  });

  it('is a title that only looks like that', () => {
    const titles = `${TITLES}|1984|EXPO2020|Default|Smart|ozone|My first digital camera|Screenshot 3 of the finished app|🌊`;
    expect(titles.split('|').filter((text) => isFiller(text))).to.deep.equal([]);
  });

  it('is such a title also as the name of a file, unlike a counter', () => {
    expect(TITLES.split('|').map((title) => captionOfFile(`${title}.jpg`))).to.deep.equal(TITLES.split('|'));
    const counted = ['photo 2', 'Photo (2)', 'Photo 0042', 'Scan 12-03-2024', 'Untitled', 'photo_2024-06-12', 'Image1'];
    expect(counted.filter((name) => captionOfFile(`${name}.jpg`))).to.deep.equal([]);
  });

  it('is not the date that a phone or a chat has called a film by', () => {
    const names = [
      'VID_20240612_101533',
      'VID-20240612-WA0001',
      'WhatsApp Video 2024-06-12 at 10.15.33',
      'Screen Recording 2024-06-12 at 10.15.33',
      'video_2024-06-12_10-15-33',
      'Video tour',
      'Vidal',
    ];
    expect(names.map((name) => captionOfFile(`${name}.mp4`)).filter(Boolean)).to.deep.equal(['Video tour', 'Vidal']);
  });

  it('is its title, else the file’s name, else a short caption', () => {
    const words = (name, title, caption) => wordsOfPicture(name, { ...NOTHING, title, caption });
    const long = 'The ferry leaves at six. '.repeat(8).trim();
    expect(words('pier.jpg', 'Dawn', 'Dawn')).to.deep.equal({ name: 'Dawn' });
    expect(words('pier.jpg', '', 'At six')).to.deep.equal({ name: 'Pier', description: 'At six' });
    expect(words('old_pier.jpg', 'old_pier', '')).to.deep.equal({ name: 'Old pier' });
    expect(words('IMG_1.jpg', '', 'At six')).to.deep.equal({ name: 'At six' });
    expect(words('IMG_1.jpg', '', long)).to.deep.equal({ description: long, alt: `${long.slice(0, 124)}…` });
  });
});

describe('keywords', () => {
  it('all become tags while they are few', () => {
    expect(chooseKeywords([['Sea', 'dawn'], ['sea'], []])).to.deep.equal({
      count: 2,
      chosen: ['Sea', 'dawn'],
      offered: [],
    });
  });

  it('become tags only if they join projects, once they are very many', () => {
    const series = [['sea', 'ocean'], ['city'], ['forest']];
    const lists = Array.from({ length: 24 }, (_, i) => ['Zoë', `only ${i}`, ...series[i % 3]]);
    const { chosen, offered } = chooseKeywords(lists);
    expect(chosen).to.deep.equal(['sea', 'city', 'forest']);
    expect(offered.map(({ keyword }) => keyword)).to.deep.equal([...chosen, 'ocean']);
  });
});

describe('a published picture', () => {
  const ways = { 'encoded anew': async (file) => (await wholePicture(file, false)).blob, 'as it is': asItIs };
  for (const [way, publish] of Object.entries(ways)) {
    it(`keeps its credit and nothing else, ${way}`, async () => {
      for (const format of ['jpg', 'png', 'webp']) {
        const blob = await publish(await photograph(`edited.${format}`));
        expect(await readMetadata(blob)).to.deep.equal({ ...NOTHING, ...CREDIT });
        expect(await textOf(blob)).not.to.match(/Secret|Old owner|Exif\0|Fjord/);
        expect(await textOf(await asItIs(blob))).to.equal(await textOf(blob));
        expect((await pixelOf(blob, 47, 31))[3]).to.equal(255);
      }
    });

    it(`has the colours of a camera’s Adobe RGB, ${way}`, async () => {
      const stored = new Uint8Array(await (await photograph('adobe-rgb.jpg')).arrayBuffer());
      const turn = (await textOf(new Blob([stored]))).indexOf('\x01\x12\0\x03') + 9;
      const isTurned = publish !== asItIs;
      const blob = await publish(new Blob([stored.with(turn, isTurned ? 6 : 1)], { type: 'image/jpeg' }));
      expect((await createImageBitmap(blob)).width).to.equal(isTurned ? 32 : 48);
      expectNear(await pixelOf(blob, 8, 8), [53, 161, 85]);
    });
  }

  it('takes any credit in a simple WebP too, and keeps its pixels', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'aZ<>&"\'東😀]'), minLength: 1 }).map((each) => `Q${each}`);
    for (const name of ['lossy.webp', 'lossless.webp']) {
      const file = await photograph(name);
      const property = fc.asyncProperty(text, text, async (creator, copyright) => {
        const credit = { creators: [creator], copyright };
        const blob = await withCredit(file, creditPacket(credit));
        expect(await readMetadata(blob)).to.deep.equal({ ...NOTHING, ...credit });
        expect(await pixelOf(blob, 47, 31)).to.deep.equal(await pixelOf(file, 47, 31));
      });
      await fc.assert(property, { numRuns: 12 });
    }
  });

  it('does not pass other tags off as its credit', () => {
    const packet = creditPacket(CREDIT);
    expect(isCreditPacket(packet)).to.equal(true);
    expect(isCreditPacket(packet.replace('</dc:creator>', '$&<dc:coverage>Home</dc:coverage>'))).to.equal(false);
  });

  it('stays Display P3 in every width, if it needs that', async function () {
    const context = new OffscreenCanvas(600, 400).getContext('2d', { colorSpace: 'display-p3' });
    if (context.getImageData(0, 0, 1, 1).colorSpace !== 'display-p3') this.skip();
    context.fillStyle = 'color(display-p3 0 1 0)';
    context.fillRect(0, 0, 30, 30);
    const variants = await encodePicture(
      await wholePicture(await context.canvas.convertToBlob({ type: 'image/jpeg' }), false),
    );
    expect(variants.map(({ width }) => width)).to.deep.equal([400, 600]);
    for (const { blob } of variants) expectNear(await pixelOf(blob, 6, 6, 'display-p3'), [0, 255, 0]);
    expect(await textOf(variants[0].blob)).to.match(/ICC/);
  });
});

describe('an animation', () => {
  it('is told from a still picture in each format', async () => {
    for (const format of ['gif', 'png', 'webp', 'avif', 'svg']) {
      expect(await isAnimated(await photograph(`moving.${format}`)), format).to.equal(true);
      expect(await isAnimated(await fileAt(`camera/located.${format}`)), format).to.equal(false);
    }
  });
});
