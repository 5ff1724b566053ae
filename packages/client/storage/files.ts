/** Hands the user a file. Its name is made plain, apart from the extension. */
export function downloadFile(name: string, extension: string, content: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = `${plainName(name)}.${extension}`;
  link.click();
  // Some browsers read it only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const plainName = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}.]+/gu, '-');

export function download(name: string, content: unknown): void {
  downloadFile(name, 'json', new Blob([JSON.stringify(content)], { type: 'application/json' }));
}
