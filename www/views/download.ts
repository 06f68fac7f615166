export function download(name: string, content: BlobPart, type = 'text/plain'): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(new Blob([content], { type })),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

export function pngOf(image: ImageData): Promise<Blob> {
  const film = new OffscreenCanvas(image.width, image.height);
  film.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
  return film.convertToBlob();
}
