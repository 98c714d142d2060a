export function downloadText(fileName: string, type: string, text: string): void {
  const link = document.createElement("a");
  link.download = fileName;
  link.href = `data:${type},${encodeURIComponent(text)}`;
  link.click();
}
