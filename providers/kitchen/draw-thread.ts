import { parentPort, workerData } from 'node:worker_threads';
import type { PaperLine } from '../../domain/kitchen/printout.js';
import { drawPaper } from './draw-paper.js';

const { papers, width } = workerData as { papers: PaperLine[][]; width: number };
parentPort?.postMessage(papers.map((paper) => drawPaper(paper, width)));
