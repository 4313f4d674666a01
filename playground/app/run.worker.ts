import type { Project } from './project.js';
import { run } from './run.js';

addEventListener('message', ({ data }: MessageEvent<Project>) => postMessage(run(data)));
