// Zod tries `new Function` when its first schema is built, which the content security policy forbids.
import { z } from 'zod';

z.config({ jitless: true });
