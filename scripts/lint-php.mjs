// Checks the plugin's PHP with PHP_CodeSniffer, which also has PHP parse each file.
import { spawnSync } from 'node:child_process';
import { programPath } from './browsers.mjs';

const phpcs = programPath('phpcs', ['php-codesniffer', 'php-cli', 'php-xml']);
process.exitCode = spawnSync(phpcs, ['--standard=src/wordpress/phpcs.xml'], { stdio: 'inherit' }).status ?? 1;
