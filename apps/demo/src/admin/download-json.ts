export function downloadJson(fileName: string, value: unknown): void {
  const link = document.createElement("a");
  link.download = fileName;
  link.href = `data:application/json,${encodeURIComponent(JSON.stringify(value, null, 2))}`;
  link.click();
}
