export { ReportDesigner, type ReportDesignerProps } from './viewer/report-designer.tsx';
export { ReportViewer, type ReportViewerProps } from './viewer/report-viewer.tsx';
