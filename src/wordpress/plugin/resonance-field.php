<?php
/**
 * Plugin Name:       Resonance Field
 * Description:       A gallery or a map of your work, in which related projects meet in rings. A block and a shortcode.
 * Version:           0.4.0
 * Requires at least: 6.1
 * Requires PHP:      7.4
 * License:           MIT
 * License URI:       https://opensource.org/license/mit
 * Text Domain:       resonance-field
 * Domain Path:       /languages
 */

declare(strict_types=1);

namespace ResonanceField;

defined( 'ABSPATH' ) || exit;

const PLUGIN_FILE = __FILE__;

require __DIR__ . '/includes/values.php';
require __DIR__ . '/includes/descriptions.php';
require __DIR__ . '/includes/relations.php';
require __DIR__ . '/includes/posts.php';
require __DIR__ . '/includes/post-settings.php';
require __DIR__ . '/includes/words.php';
require __DIR__ . '/includes/assets.php';
require __DIR__ . '/includes/project-tags.php';
require __DIR__ . '/includes/markup.php';
require __DIR__ . '/includes/scheme.php';
require __DIR__ . '/includes/block.php';
require __DIR__ . '/includes/shortcode.php';
