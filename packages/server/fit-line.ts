/** Text that nobody has checked, as one line that any database stores and of at most so many characters. */
export function fitLine(text: string, length: number): string {
  const line = text.toWellFormed().replace(/\p{Cc}/gu, ' ');
  return [...line.trim()].slice(0, length).join('');
}
