/** A menu of `count` items, which go round the contender's 30 icons. */
export function Menu({ contender: { names, icon }, count }) {
  return (
    <ul>
      {Array.from({ length: count }, (_, at) => (
        <li key={at}>{icon(names[at % names.length])}</li>
      ))}
    </ul>
  );
}
