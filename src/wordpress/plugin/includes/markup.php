<?php
/** Writes a field's own tag. */

declare(strict_types=1);

namespace ResonanceField;

defined( 'ABSPATH' ) || exit;

/** Later filters would take a bracket for a shortcode and a line break for a paragraph. Unlike `esc_attr`, this keeps a typed "&amp;". */
function escape( string $text ): string {
	$escaped = htmlspecialchars( $text, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8' );
	return strtr( $escaped, array( '[' => '&#91;', ']' => '&#93;', "\n" => '&#10;', "\r" => '' ) );
}

/** An element with those of the attributes that have a value. `$content` is markup. */
function element( string $tag, array $attributes, string $content ): string {
	$opening = $tag;
	foreach ( array_filter( $attributes, 'strlen' ) as $name => $value ) {
		$opening .= sprintf( ' %s="%s"', $name, escape( $value ) );
	}
	return "<$opening>$content</$tag>";
}

function style_of( array $settings, string $default_height ): string {
	$given      = by_plain_keys( $settings );
	$value      = static fn( string $key ): string => text( $given[ plain_key( $key ) ] ?? '' );
	$length     = static fn( string $key ): string => css_value( preg_replace( '/^\d+$/', '$0px', $value( $key ) ) );
	$properties = array(
		'min-height'                    => $length( 'height' ) ?: $default_height,
		'color-scheme'                  => in_array( $value( 'scheme' ), array( 'light', 'dark' ), true ) ? $value( 'scheme' ) : '',
		'--resonance-background'        => css_value( $value( 'background' ) ),
		'--resonance-ink'               => css_value( $value( 'ink' ) ),
		'--resonance-font'              => font_family( $value( 'font' ) ),
		'font-family'                   => font_family( $value( 'font' ) ),
		'--resonance-size'              => number_within( $value( 'pictureSize' ), 0.1, 10 ),
		'--resonance-gap'               => $length( 'gap' ),
		'--resonance-radius'            => $length( 'radius' ),
		'--resonance-viewer-background' => css_value( $value( 'viewerBackground' ) ),
	);
	$style = '';
	foreach ( array_filter( $properties ) as $name => $property ) {
		$style .= "$name:$property;";
	}
	return $style;
}

/** The owner's words, and the field's own in the site's language where there is a translation. */
function slots_of( array $settings ): string {
	$words  = array_filter( array( 'tagline' => text( $settings['tagline'] ?? '' ), 'chip' => text( $settings['chip'] ?? '' ) ) );
	$words += translated_words();
	$markup = '';
	foreach ( $words as $slot => $text ) {
		$markup .= element( 'span', array( 'slot' => $slot ), escape( $text ) );
	}
	return $markup;
}

/** Feed readers and apps run no script. */
function is_outside_a_page(): bool {
	return is_feed() || ( defined( 'REST_REQUEST' ) && REST_REQUEST );
}

function is_blank( string $content ): bool {
	return '' === trim( wp_strip_all_tags( $content ) ) && ! preg_match( '/<(img|svg|video|audio|iframe|input)\b/i', $content );
}

function layout_of( array $attributes ): string {
	return keyword_of( $attributes, 'layout' ) ?: 'free';
}

function field_tag( array $attributes, array $settings, string $children ): string {
	$layout = layout_of( $attributes );
	$style  = style_of( $settings, 'free' === $layout ? '70vh' : '' );
	// Around other blocks the field needs no box, unless it has a height or a background to show.
	if ( 'page' === $layout && ! preg_match( '/min-height|--resonance-background/', $style ) ) {
		$style .= 'display:contents;';
	}
	// The field is edited in WordPress, so the panel that `?edit` opens stays out.
	$attributes += array( 'author' => 'off', 'class' => "is-$layout", 'style' => $style );
	$field       = element( 'resonance-field', $attributes, slots_of( $settings ) . $children );
	// The gallery's file has no WebGL.
	return load_styles( 'gallery' === $layout ) . $field . load_script( 'free' === $layout || 'webgl' === keyword_of( $attributes, 'renderer' ) );
}

/**
 * `$settings` has the words and styles, and `$content` is markup that WordPress has filtered. Without projects there is no
 * field, and without content either, nothing at all.
 */
function field_markup( array $tuning, array $settings, array $projects, string $content ): string {
	$projects = array_filter( $projects, static fn( array $project ): bool => '' !== $project['name'] . $project['image'] . $project['url'] );
	$content  = is_blank( $content ) ? '' : $content;
	if ( is_making_excerpt() ) {
		return $content;
	}
	if ( ! $projects || is_outside_a_page() ) {
		return $content . plain_list( $projects );
	}
	$attributes = tuning_attributes( $tuning );
	$has_links  = 'true' === ( $attributes['deep-links'] ?? '' );
	$projects   = array_map( static fn( array $project ): array => array( 'id' => $has_links ? id_of( $project ) : '' ) + $project, $projects );
	return field_tag( $attributes, $settings, $content . project_tags( $projects, layout_of( $attributes ) ) );
}

/** A field whose projects are the pictures in its content. */
function field_around( array $tuning, array $settings, string $content ): string {
	if ( is_blank( $content ) || is_making_excerpt() || is_outside_a_page() ) {
		return is_blank( $content ) ? '' : $content;
	}
	// WordPress's own lightbox does not tell the page that it has taken a click.
	$given = array( 'layout' => 'page' ) + ( false === strpos( $content, 'wp-lightbox-container' ) ? array() : array( 'viewer' => 'false' ) );
	return field_tag( $given + tuning_attributes( $tuning ), $settings, $content );
}
