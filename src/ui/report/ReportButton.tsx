import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { download, fileNameOf } from '../download';
import { InReport } from './context';
import { reportFile } from './report-file';

interface Props {
  title: string;
  settings: string;
  caveats: string[];
  disabled: boolean;
  answer: ReactNode;
  /** The workspace's own views. They are drawn only while a report is being made. */
  chapters: { title: string; view: ReactNode }[];
}

function Chapter({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className="chapter stack">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

/** Draws the views out of sight, waits until none is busy, and saves what they show. */
function Draft({ title, settings, caveats, answer, chapters, onSaved }: Props & { onSaved: () => void }): ReactElement {
  const article = useRef<HTMLElement>(null);
  const saved = useRef(onSaved);
  useEffect(() => {
    let calm = 0;
    const timer = setInterval(() => {
      calm = article.current?.querySelector('[aria-busy="true"]') ? 0 : calm + 1;
      if (calm < 3 || !article.current) return;
      clearInterval(timer);
      download(fileNameOf(title, 'html'), reportFile(title, article.current), 'text/html');
      saved.current();
    }, 150);
    return () => clearInterval(timer);
  }, [title]);
  return createPortal(
    <div className="offstage" inert>
      <article ref={article} className="report stack">
        <h1>{title}</h1>
        <p className="lead">
          Made with Ballast on {new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })}. {settings}
        </p>
        {answer}
        <Chapter title="Caveats">
          <ul>
            {caveats.map((caveat) => (
              <li key={caveat}>{caveat}</li>
            ))}
          </ul>
          <p className="hint">
            The model is from H. Jiang, Essays in Robust Optimization with Applications to Finance and Renewable Energy,
            Southern Methodist University, 2023.
          </p>
        </Chapter>
        <InReport value={true}>
          {chapters.map((chapter) => (
            <Chapter key={chapter.title} title={chapter.title}>
              {chapter.view}
            </Chapter>
          ))}
        </InReport>
      </article>
    </div>,
    document.body,
  );
}

export function ReportButton(props: Props): ReactElement {
  const [drafting, setDrafting] = useState(false);
  return (
    <>
      <button type="button" disabled={props.disabled && !drafting} onClick={() => setDrafting(!drafting)}>
        {drafting ? 'Cancel the report' : 'Save report'}
      </button>
      {drafting && <Draft {...props} onSaved={() => setDrafting(false)} />}
    </>
  );
}
