import type { Editor } from '../editing/editor.js';
import { embedOf } from './embed.js';
import { withFilesApart } from './files.js';
import {
  framed,
  NO_LIMIT,
  pasteablePieces,
  safeFromLiquid,
  SHOPIFY,
  SQUARESPACE,
  WEBFLOW,
  type Limit,
} from './pasteable.js';
import { scriptForPasting, type Scripts } from './script.js';

export interface PastedCode {
  /** With keys for the pictures that it has room for. `undefined` if the hero is too long for one block, even without them. */
  pieces?: string[];
  /** Whether it names files whose addresses the owner has yet to give. */
  lacksAddresses?: boolean;
}

/** `script` is the script alone, for a grid that the builder shows itself. */
export type Builder = 'webflow' | 'shopify' | 'squarespace' | 'ghost' | 'frame' | 'script';

export interface Plan {
  codes: Record<Builder, PastedCode>;
  fileCount: number;
  /** The names of the files that have no address. */
  unplaced: string[];
}

/** The code for each kind of site builder. */
export function planPasting(editor: Editor, scripts: Scripts): Plan {
  const { packed } = scriptForPasting(scripts, editor.field);
  const embed = embedOf(editor);
  const { embed: apart, files, unplaced } = withFilesApart(embed, editor.edits.filesAddress);
  const codeFor = (limit: Limit, most = Infinity, prepare = (hero: HTMLElement): HTMLElement => hero): PastedCode => {
    const piecesOf = (hero: HTMLElement): string[] | undefined => {
      const pieces = pasteablePieces(prepare(hero), packed, limit);
      return pieces && pieces.length <= most ? pieces : undefined;
    };
    // Uploaded files are larger than those inside the code, and load only when they are needed.
    const whole = unplaced.length > 0 ? piecesOf(embed) : undefined;
    return whole ? { pieces: whole } : { pieces: piecesOf(apart), lacksAddresses: unplaced.length > 0 };
  };
  const shopify = codeFor(SHOPIFY);
  const codes = {
    webflow: codeFor(WEBFLOW),
    shopify: { ...shopify, pieces: shopify.pieces?.map(safeFromLiquid) },
    squarespace: codeFor(SQUARESPACE, 1),
    ghost: codeFor(NO_LIMIT, 1),
    frame: codeFor(NO_LIMIT, 1, framed),
    script: { pieces: pasteablePieces(undefined, scripts.gallery.packed, SHOPIFY) },
  };
  return { codes, fileCount: files.size, unplaced };
}
