<?php
/** `[resonance_field post_type="post" category="work" preset="map" /]`, for the classic editor and page builders. */

declare(strict_types=1);

namespace ResonanceField;

defined( 'ABSPATH' ) || exit;

/** What a field without a preset needs to be alive at first sight. */
const SHORTCODE_DEFAULTS = array( 'fit' => 'true', 'head-start' => '25', 'autoplace' => '5' );

/** @param array|string $typed Before 6.5, WordPress gives the empty text for no attributes. */
function render_shortcode( $typed, ?string $content ): string {
	$values = empty( $typed['preset'] ) ? SHORTCODE_DEFAULTS : array();
	foreach ( is_array( $typed ) ? $typed : array() as $name => $value ) {
		// A bare word, such as `movable`, comes without a name.
		$values[ is_int( $name ) ? $value : $name ] = is_int( $name ) ? 'true' : $value;
	}
	$projects = projects_of_posts( array( 'postType' => $values['post_type'] ?? 'post' ) + $values, $values, host_post() );
	$align    = in_array( $values['align'] ?? '', array( 'wide', 'full' ), true ) ? " align{$values['align']}" : '';
	$field    = field_markup( $values, $values, $projects, do_shortcode( force_balance_tags( wp_kses_post( $content ?? '' ) ) ) );
	return '' === $field ? '' : element( 'div', array( 'class' => rtrim( "wp-block-resonance-field-field$align " . scheme_class( array( 'background' => $values['background'] ?? '' ) ) ) ), $field );
}

add_shortcode( 'resonance_field', __NAMESPACE__ . '\render_shortcode' );
