/** The compressed scripts as `data:` addresses, by file name. The build puts them into the panel's own file; the studio fetches them. */
export const PACKED_SCRIPTS: Record<string, string | undefined> = {};
