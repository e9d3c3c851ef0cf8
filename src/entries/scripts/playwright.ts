import { startAgent } from '../../playwright/agent.js';

startAgent();
