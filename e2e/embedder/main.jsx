import 'bandwright/react.css';
import { loadLibrary, Reporter } from 'bandwright';
import { ReportDesigner, ReportViewer } from 'bandwright/react';
import { StrictMode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';

const data = new File(['item,amount\nTea,1200.5\nJam,34.25\n'], 'sales.csv');
const total = { type: 'field', value: 'SUM(amount)', format: '#,##0.00', width: 99 };
const report = { name: 'Sales', source: { table: 'sales' }, bands: { summary: [{ height: 14, elements: [total] }] } };
const FIRST_LIBRARY = JSON.stringify({ format: 'bandwright', version: 1, reports: [report] });

const reporter = new Reporter();
const opened = data.arrayBuffer().then((bytes) => reporter.openData(data.name, new Uint8Array(bytes)));

function App() {
  const [text, setText] = useState(FIRST_LIBRARY);
  const [run, setRun] = useState();
  const [pdf, setPdf] = useState();
  const library = loadLibrary(text);
  useEffect(() => {
    const edited = loadLibrary(text);
    opened.then(() => reporter.run(edited, edited.reportNames[0])).then(setRun);
  }, [text]);
  return (
    <>
      <ReportDesigner data={[data]} defaultLibrary={FIRST_LIBRARY} onChange={setText} />
      <main style={{ display: 'grid', gridTemplate: 'auto auto minmax(0, 1fr) / minmax(0, 1fr)' }}>
        <h1>{library.reportNames[0]}</h1>
        <button type="button" onClick={async () => setPdf(await run.export())}>
          {pdf ? new TextDecoder().decode(pdf.subarray(0, 4)) : 'Export'}
        </button>
        {run && <ReportViewer run={run} />}
      </main>
    </>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
