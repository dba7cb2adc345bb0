<?php
/** Loads the script and the style sheets, only where there is a field. */

declare(strict_types=1);

namespace ResonanceField;

defined( 'ABSPATH' ) || exit;

const SCRIPT_HANDLE       = 'resonance-field';
const SCRIPT_FILE         = 'resonance-field.min.js';
const GALLERY_SCRIPT_FILE = 'resonance-field-gallery.min.js';

function file_url( string $file ): string {
	return add_query_arg( 'ver', filemtime( dirname( PLUGIN_FILE ) . "/$file" ), plugins_url( $file, PLUGIN_FILE ) );
}

/**
 * A page gets one script, at its end: the gallery's file, until a field needs the whole one. For a field that comes
 * after the script was printed, this gives a tag for the field's own markup. The two files work together.
 */
function load_script( bool $needs_whole ): string {
	$needs_whole = apply_filters( 'resonance_field_needs_whole_script', $needs_whole );
	$smaller     = file_url( GALLERY_SCRIPT_FILE );
	wp_enqueue_script( SCRIPT_HANDLE, $smaller, array(), null, true );
	$scripts     = wp_scripts();
	$script      = $scripts->registered[ SCRIPT_HANDLE ];
	$is_replaced = $needs_whole && $smaller === $script->src;
	if ( $is_replaced ) {
		$script->src = file_url( SCRIPT_FILE );
	}
	$is_too_late = wp_script_is( SCRIPT_HANDLE, 'done' ) ? $is_replaced : did_action( 'wp_print_footer_scripts' );
	if ( ! $is_too_late ) {
		return '';
	}
	$scripts->done[] = SCRIPT_HANDLE;
	return trim( wp_get_script_tag( array( 'src' => $script->src, 'defer' => true ) ) );
}

/**
 * A block theme renders its blocks before the page's head, and a classic theme after it. There WordPress would put the
 * sheets at the page's end, too late for the first paint, so this gives their tags for the field's own markup.
 */
function load_styles( bool $is_gallery ): string {
	$sheets = array( 'resonance-field' => 'field.css' ) + ( $is_gallery ? array( 'resonance-field-gallery' => 'resonance-field.css' ) : array() );
	$tags   = '';
	foreach ( $sheets as $handle => $file ) {
		if ( ! did_action( 'wp_head' ) || doing_action( 'wp_head' ) ) {
			wp_enqueue_style( $handle, file_url( $file ), array(), null );
		} elseif ( ! wp_style_is( $handle, 'done' ) ) {
			$tags .= sprintf( '<link rel="stylesheet" href="%s">', esc_url( file_url( $file ) ) );
		}
	}
	return $tags;
}

/** WordPress has its own way to defer a script only from 6.3 on. */
function defer_script( string $tag, string $handle ): string {
	return SCRIPT_HANDLE === $handle ? str_replace( ' src=', ' defer src=', $tag ) : $tag;
}

add_filter( 'script_loader_tag', __NAMESPACE__ . '\defer_script', 10, 2 );
