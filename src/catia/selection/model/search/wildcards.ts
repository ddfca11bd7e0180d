/** A test of whole texts against a pattern in which `*` stands for any run of characters. It never backtracks. */
export function wildcardTest(pattern: string): (text: string) => boolean {
  const [head = "", ...middle] = pattern.split("*");
  const tail = middle.pop();
  if (tail === undefined) return (text) => text === head;

  return (text) => {
    if (!text.startsWith(head)) return false;
    let position = head.length;
    for (const piece of middle) {
      const found = text.indexOf(piece, position);
      if (found < 0) return false;
      position = found + piece.length;
    }
    return text.length - position >= tail.length && text.endsWith(tail);
  };
}
