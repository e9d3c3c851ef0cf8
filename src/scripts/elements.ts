import { defineElements } from '../ui/index.js';

defineElements();
