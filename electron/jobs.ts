import { Core } from '#features';
import { defaultFolders, logIn } from '#features/desk';
import { channelToHost } from '#kernel/channels';
import { serveTasks } from '#kernel/job-process';

const core = new Core(undefined, { log: logIn(defaultFolders()) });
serveTasks(channelToHost(), core.tasks, core.log);
