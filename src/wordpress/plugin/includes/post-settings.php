<?php
/** A post's own weight and colour, in a box that both the block editor and the classic one show. */

declare(strict_types=1);

namespace ResonanceField;

use WP_Post;

defined( 'ABSPATH' ) || exit;

const WEIGHT_KEY = '_resonance_field_weight';
const COLOR_KEY  = '_resonance_field_color';
const NONCE      = 'resonance_field_nonce';

function add_settings_box( string $post_type ): void {
	if ( 'attachment' !== $post_type && is_post_type_viewable( $post_type ) ) {
		add_meta_box( 'resonance-field', __( 'Resonance Field', 'resonance-field' ), __NAMESPACE__ . '\show_settings_box', $post_type, 'side' );
	}
}

function show_settings_box( WP_Post $post ): void {
	wp_nonce_field( NONCE, NONCE );
	$inputs = array(
		WEIGHT_KEY => array( __( 'Importance, from 1 to 10', 'resonance-field' ), '5' ),
		COLOR_KEY  => array( __( 'Color', 'resonance-field' ), '#3a7ca5' ),
	);
	foreach ( $inputs as $key => [ $label, $example ] ) {
		printf(
			'<p><label>%s<input class="widefat" type="text" name="%s" placeholder="%s" value="%s"></label></p>',
			esc_html( $label ),
			esc_attr( $key ),
			esc_attr( $example ),
			esc_attr( text( get_post_meta( $post->ID, $key, true ) ) )
		);
	}
}

function save_settings( int $post_id ): void {
	$sent = static fn( string $key ): string => text( wp_unslash( $_POST[ $key ] ?? '' ) );
	// Another post that is saved during the same request must not get these values.
	$is_this_post = (int) $sent( 'post_ID' ) === $post_id;
	if ( ! $is_this_post || ! wp_verify_nonce( $sent( NONCE ), NONCE ) || ! current_user_can( 'edit_post', $post_id ) ) {
		return;
	}
	$values = array(
		WEIGHT_KEY => number_within( $sent( WEIGHT_KEY ), 1, 10 ),
		COLOR_KEY  => css_value( $sent( COLOR_KEY ) ),
	);
	foreach ( $values as $key => $value ) {
		if ( '' === $value ) {
			delete_post_meta( $post_id, $key );
		} else {
			update_post_meta( $post_id, $key, $value );
		}
	}
}

add_action( 'add_meta_boxes', __NAMESPACE__ . '\add_settings_box' );
add_action( 'save_post', __NAMESPACE__ . '\save_settings' );
