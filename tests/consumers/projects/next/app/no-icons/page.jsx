export default function Page() {
  return <main>No icons</main>;
}
