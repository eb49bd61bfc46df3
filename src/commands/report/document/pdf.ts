import { type CanvasContext, loadCanvas } from '../../../diagram/canvas.ts';
import { paintScene } from '../../../diagram/output/paint.ts';
import { A4, type ReportDocument } from './document.ts';
import { paginate } from './pages.ts';

/** The document as an A4 PDF: vector graphics, and text in embedded subsets of the pictures' fonts. */
export function renderPdf(document: ReportDocument): Buffer {
  const { title } = document;
  const pdf = new (loadCanvas().PDFDocument)({ title, creator: 'threadfit' });
  for (const layers of paginate(document)) {
    // A page's context is the canvas's own, though the library declares a narrower type for it.
    const context = pdf.beginPage(A4.width, A4.height) as CanvasContext;
    for (const { shapes, left, top, scale } of layers) {
      context.save();
      context.translate(left, top);
      context.scale(scale, scale);
      paintScene(context, { width: A4.width, height: A4.height, title, shapes });
      context.restore();
    }
    pdf.endPage();
  }
  return pdf.close();
}
