<?php
/** The block. What it saves is only for when the plugin is off; visitors get what is rendered here. */

declare(strict_types=1);

namespace ResonanceField;

use WP_Block;

defined( 'ABSPATH' ) || exit;

const MOST_TYPED = 2000;

function render_block( array $attributes, string $saved, WP_Block $block ): string {
	$typed    = array_slice( array_filter( $attributes['projects'], 'is_array' ), 0, MOST_TYPED );
	$projects = 'list' === $attributes['source']
		? array_map( __NAMESPACE__ . '\project_values', $typed )
		: projects_of_posts( $attributes, (int) get_the_ID() );
	// WordPress writes the class of a stored alignment only, and the default one is never stored.
	$default = isset( $block->parsed_block['attrs']['align'] ) ? array() : array( 'class' => 'alignfull' );
	// Before the inner blocks, since rendering those changes which block WordPress takes for the present one.
	$wrapper = get_block_wrapper_attributes( $default );
	$content = '';
	foreach ( $block->inner_blocks as $inner ) {
		$content .= $inner->render();
	}
	return "<div $wrapper>" . field_markup( $attributes['tuning'], $attributes, $projects, $content ) . '</div>';
}

function register_block(): void {
	$settings = array( 'render_callback' => __NAMESPACE__ . '\render_block', 'skip_inner_blocks' => true );
	// The block works in the framed editor. Version 3 says so, and from 6.9 on anything less is deprecated.
	if ( is_wp_version_compatible( '6.3' ) ) {
		$settings['api_version'] = 3;
	}
	$block = register_block_type( dirname( PLUGIN_FILE ), $settings );
	wp_add_inline_script( $block->editor_script_handles[0], 'var resonanceFieldScript = ' . wp_json_encode( script_url() ) . ';', 'before' );
}

add_action( 'init', __NAMESPACE__ . '\register_block' );
