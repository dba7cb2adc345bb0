/** A file as a `data:` address, in which it can live in a draft and in a page. */
export function dataAddressOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve(reader.result as string);
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
}

/** The file in an address, with base64 or without. It throws if the address is broken. */
export function blobOf(dataAddress: string): Blob {
  const [, type, parameters, data] = /^\s*data:([^;,]*)([^,]*),(.*)/is.exec(dataAddress)!;
  const isBase64 = /base64\s*$/i.test(parameters);
  const ascii = isBase64 ? data : data.replace(/[^ -~]+/g, encodeURIComponent);
  const decoded = ascii.replace(/%([\da-f]{2})/gi, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  const text = isBase64 ? atob(decoded) : decoded;
  return new Blob([new Uint8Array(text.length).map((_byte, i) => text.charCodeAt(i))], { type });
}
