import { startAgent } from '../playwright/agent/start-agent.js';

startAgent();
