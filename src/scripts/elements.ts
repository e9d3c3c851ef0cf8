// This script repeats some key and session code, so that it works beside any other script.
import { defineElements } from '../ui/index.js';

defineElements();
