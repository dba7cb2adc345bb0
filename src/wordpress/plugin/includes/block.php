<?php
/** The block. What it saves is only for when the plugin is off; visitors get what is rendered here. */

declare(strict_types=1);

namespace ResonanceField;

use WP_Block;

defined( 'ABSPATH' ) || exit;

const BLOCK_NAME = 'resonance-field/field';
const MOST_TYPED = 2000;

/** WordPress would lay out the block's outer element, and so narrow the field. The layout is for the blocks inside it. */
function move_layout_inside( array $parsed ): array {
	if ( BLOCK_NAME === $parsed['blockName'] && ! isset( $parsed['attrs']['innerLayout'] ) ) {
		$parsed['attrs']['innerLayout'] = $parsed['attrs']['layout'] ?? array( 'type' => 'constrained' );
		$parsed['attrs']['layout']      = array( 'type' => 'default' );
	}
	return $parsed;
}

/** WordPress has rendered the inner blocks, through all its filters, into what the block saved. That is taken off again. */
function inner_blocks_of( string $rendered, WP_Block $block ): string {
	$saved = $block->inner_content;
	if ( ! in_array( null, $saved, true ) ) {
		return '';
	}
	$start = strlen( (string) reset( $saved ) );
	return (string) substr( $rendered, $start, strlen( $rendered ) - $start - strlen( (string) end( $saved ) ) );
}

/** The inner blocks in a Group, which gives them the theme's content width and the block's spacing. */
function content_of( string $content, WP_Block $block ): string {
	$stored  = $block->parsed_block['attrs'];
	$spacing = (array) ( $stored['style']['spacing'] ?? array() );
	$padding = wp_style_engine_get_styles( array( 'spacing' => array_intersect_key( $spacing, array( 'padding' => '' ) ) ) );
	$group   = element( 'div', array( 'class' => 'wp-block-group', 'style' => $padding['css'] ?? '' ), $content );
	$layout  = $stored['innerLayout'] ?? array( 'type' => 'constrained' );
	$gap     = array_intersect_key( $spacing, array( 'blockGap' => '' ) );
	$attrs   = array( 'layout' => $layout, 'style' => array( 'spacing' => $gap ) );
	return \render_block( array( 'blockName' => 'core/group', 'attrs' => $attrs, 'innerBlocks' => array(), 'innerHTML' => $group, 'innerContent' => array( $group ) ) );
}

function wrapper_attributes( array $attributes, WP_Block $block ): string {
	// WordPress writes the class of a stored alignment only, and the default one is never stored.
	$classes = array_filter( array( isset( $block->parsed_block['attrs']['align'] ) ? '' : 'alignfull', scheme_class( $attributes ) ) );
	$wrapper = get_block_wrapper_attributes( $classes ? array( 'class' => implode( ' ', $classes ) ) : array() );
	$anchor  = text( $attributes['anchor'] ?? '' );
	// Only some versions write it for a block that is rendered on the server.
	return '' === $anchor || preg_match( '/(^|\s)id="/', $wrapper ) ? $wrapper : sprintf( '%s id="%s"', $wrapper, esc_attr( $anchor ) );
}

function projects_of_block( array $attributes ): array {
	if ( 'list' !== $attributes['source'] ) {
		return projects_of_posts( $attributes, $attributes['tuning'], host_post() );
	}
	$typed    = array_slice( array_filter( $attributes['projects'], 'is_array' ), 0, MOST_TYPED );
	$projects = array_map( __NAMESPACE__ . '\project_values', $typed );
	_prime_post_caches( array_filter( array_column( $projects, 'imageId' ) ), false );
	return $projects;
}

function render_field_block( array $attributes, string $rendered, WP_Block $block ): string {
	// First, since rendering other blocks changes which one WordPress takes for the present one.
	$wrapper  = wrapper_attributes( $attributes, $block );
	$content  = content_of( inner_blocks_of( $rendered, $block ), $block );
	$settings = array( 'height' => text( $attributes['style']['dimensions']['minHeight'] ?? '' ) ?: $attributes['height'] ) + $attributes;
	$markup   = 'blocks' === $attributes['source']
		? field_around( $attributes['tuning'], $settings, $content )
		: field_markup( $attributes['tuning'], $settings, projects_of_block( $attributes ), $content );
	// Without a field, the height that was meant for it would leave an empty box.
	if ( false === strpos( $markup, '<resonance-field' ) ) {
		$wrapper = preg_replace( '/min-height:[^;"]*;?/', '', $wrapper );
	}
	return '' === $markup ? '' : "<div $wrapper>$markup</div>";
}

function register_block(): void {
	register_block_type( dirname( PLUGIN_FILE ), array( 'render_callback' => __NAMESPACE__ . '\render_field_block' ) );
}

function tell_editor(): void {
	$site = array(
		'script'       => file_url( SCRIPT_FILE ),
		'importer'     => file_url( 'importer.js' ),
		'isDark'       => is_site_dark(),
		'words'        => (object) translated_words(),
		'hasOwnLayout' => is_wp_version_compatible( '6.3' ),
	);
	wp_add_inline_script( generate_block_asset_handle( BLOCK_NAME, 'editorScript' ), 'var resonanceFieldSite = ' . wp_json_encode( $site ) . ';', 'before' );
}

add_action( 'init', __NAMESPACE__ . '\register_block' );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\tell_editor' );
add_filter( 'render_block_data', __NAMESPACE__ . '\move_layout_inside' );
