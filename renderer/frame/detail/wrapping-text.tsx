/** A longer word, such as a file's name, may be broken to fit its column. */
const longestWhole = 16;

/** Words that a browser would wrap badly: the very long, and ids or codes with a hyphen. */
const awkwardWord = new RegExp(`(\\S{${longestWhole + 1},}|\\S+-\\S+)`);

/** Text for a table's cell, in which dates, ids and codes stay whole. */
export const WrappingText = ({ text }: { text: string }) =>
  text.split(awkwardWord).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <span key={index} className={part.length > longestWhole ? 'breakable' : 'unbroken'}>
        {part}
      </span>
    ),
  );
