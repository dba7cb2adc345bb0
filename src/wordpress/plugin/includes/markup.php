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
	$value      = static fn( string $key ): string => text( $settings[ $key ] ?? '' );
	$properties = array(
		'min-height'             => css_value( preg_replace( '/^\d+$/', '$0px', $value( 'height' ) ) ) ?: $default_height,
		'color-scheme'           => in_array( $value( 'scheme' ), array( 'light', 'dark' ), true ) ? $value( 'scheme' ) : '',
		'--resonance-background' => css_value( $value( 'background' ) ),
		'--resonance-ink'        => css_value( $value( 'ink' ) ),
		'--resonance-font'       => font_family( $value( 'font' ) ),
		'font-family'            => font_family( $value( 'font' ) ),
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
	return ( $attributes['layout'] ?? '' ) ?: ( 'gallery' === ( $attributes['preset'] ?? '' ) ? 'gallery' : 'free' );
}

function field_tag( array $attributes, array $settings, string $children ): string {
	$layout = layout_of( $attributes );
	$style  = style_of( $settings, 'free' === $layout ? '70vh' : '' );
	// Around other blocks the field needs no box, unless it has a height or a background to show.
	if ( 'page' === $layout && ! preg_match( '/min-height|background/', $style ) ) {
		$style .= 'display:contents;';
	}
	// The field is edited in WordPress, so the panel that `?edit` opens stays out.
	$attributes += array( 'author' => 'off', 'class' => "is-$layout", 'style' => $style );
	return load_assets( 'gallery' === $layout ) . element( 'resonance-field', $attributes, slots_of( $settings ) . $children );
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
