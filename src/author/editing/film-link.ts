// A film that stays on YouTube or Vimeo.

export interface FilmLink {
  site: 'YouTube' | 'Vimeo';
  /** Its page there, without what the owner's link said about the owner. */
  href: string;
  /** The player, for a frame. */
  player: string;
}

/** `90`, `90s` or `1m30s`. */
function secondsIn(time: string | null): number {
  const [, hours = 0, minutes = 0, seconds = 0] = /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s?)?$/.exec(time ?? '') ?? [];
  return 3600 * +hours + 60 * +minutes + +seconds;
}

function onYouTube({ hostname, pathname, searchParams }: URL): FilmLink | undefined {
  const path = hostname === 'youtu.be' ? `/v${pathname}` : pathname;
  const id = path === '/watch' ? searchParams.get('v') : /^\/(?:v|embed|shorts|live)\/([^/]+)/.exec(path)?.[1];
  if (!id || !/^[\w-]{11}$/.test(id) || id === 'videoseries') return undefined;
  const start = secondsIn(searchParams.get('t') ?? searchParams.get('start'));
  return {
    site: 'YouTube',
    href: `https://www.youtube.com/watch?v=${id}${start ? `&t=${start}` : ''}`,
    player: `https://www.youtube-nocookie.com/embed/${id}?autoplay=1${start ? `&start=${start}` : ''}`,
  };
}

/** An unlisted film has a second part. */
function onVimeo({ pathname, searchParams }: URL): FilmLink | undefined {
  const path = /^(?:\/channels\/[^/]+|(?:\/[^/]+)*\/videos?)?\/(\d+)(?:\/([\da-f]+))?\/?$/;
  const [, id, secret = /^[\da-f]+$/.exec(searchParams.get('h') ?? '')?.[0]] = path.exec(pathname) ?? [];
  if (!id) return undefined;
  return {
    site: 'Vimeo',
    href: `https://vimeo.com/${id}${secret ? `/${secret}` : ''}`,
    player: `https://player.vimeo.com/video/${id}?autoplay=1&dnt=1${secret ? `&h=${secret}` : ''}`,
  };
}

export function toFilmLink(typed = ''): FilmLink | undefined {
  const address = typed.trim().replace(/^(https?:\/\/)?/i, 'https://');
  if (/\s/.test(address) || !URL.canParse(address)) return undefined;
  const url = new URL(address);
  if (/^((www|m)\.)?youtube(-nocookie)?\.com$|^youtu\.be$/.test(url.hostname)) return onYouTube(url);
  return /^((www|player)\.)?vimeo\.com$/.test(url.hostname) ? onVimeo(url) : undefined;
}
