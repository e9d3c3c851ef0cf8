import { mainJobSpecs } from './support/main-job-specs.js';

mainJobSpecs();
