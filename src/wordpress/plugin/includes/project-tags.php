<?php
/** Writes projects as tags with real links and images. */

declare(strict_types=1);

namespace ResonanceField;

defined( 'ABSPATH' ) || exit;

/** As the gallery's style sheet hangs them. */
const FIRST_SIZES = '(max-width: 700px) 90vw, 55vw';
const OTHER_SIZES = '(max-width: 700px) 45vw, 30vw';
/** So many pictures may be on the first screen. */
const EAGER_PICTURES = 3;
/** A project's values that are no attribute of its tag. */
const NOT_ATTRIBUTES = array( 'url' => '', 'alt' => '', 'imageId' => '' );

/** What stands for a project that has no name of its own. */
function name_of( array $project ): string {
	if ( '' !== $project['name'] ) {
		return $project['name'];
	}
	return '' !== $project['alt'] ? $project['alt'] : __( 'Untitled', 'resonance-field' );
}

/** For `deep-links`. Untitled pictures would else be numbered by their place, and a shared address would not outlast a new order. */
function id_of( array $project ): string {
	$is_untitled = $project['imageId'] && '' === $project['name'] . $project['alt'];
	return '' === $project['id'] && $is_untitled ? "picture-{$project['imageId']}" : $project['id'];
}

function project_link( array $project, string $content ): string {
	return '' === $project['url'] ? $content : element( 'a', array( 'href' => $project['url'], 'target' => $project['target'] ), $content );
}

/** With `srcset` and its size if it is in the Media library, and else the empty text. */
function library_image( array $project, array $attributes ): string {
	$image = $project['imageId'] ? wp_get_attachment_image( $project['imageId'], 'medium_large', false, $attributes ) : '';
	// Twenty Twenty-One gives each image a height in percent, which would squeeze it and push the tags into its caption.
	return (string) preg_replace( '/ style="[^"]*\bheight:[^"]*"/', '', $image );
}

/** The field chooses the file for its disc from the `<img>`. That itself is hidden and lazy, and so is never fetched. */
function free_tag( array $project ): string {
	$image = library_image( $project, array( 'alt' => '', 'loading' => 'lazy', 'sizes' => '144px' ) );
	$src   = '' === $image ? $project['image'] : (string) wp_get_attachment_image_url( $project['imageId'], 'medium_large' );
	// WordPress has no size between 300 and 768 px, so a sharp phone would take the larger. Only the viewer needs that there.
	if ( '' !== $image && '' !== $project['url'] ) {
		$small = escape( (string) wp_get_attachment_image_url( $project['imageId'], 'medium' ) );
		$image = "<picture><source media=\"(max-width: 600px)\" srcset=\"$small\">$image</picture>";
	}
	// The name is an attribute too, since WordPress curls the quotes and dashes of text.
	$attributes = array( 'name' => name_of( $project ), 'image' => $src ) + array_diff_key( $project, NOT_ATTRIBUTES );
	return element( 'resonance-project', $attributes, project_link( $project, escape( name_of( $project ) ) ) . $image ) . ' ';
}

function gallery_tag( array $project, int $index ): string {
	$is_bare = '' === $project['name'] && '' !== $project['image'];
	$loading = $index < EAGER_PICTURES ? 'eager' : 'lazy';
	$alt     = $is_bare ? name_of( $project ) : $project['alt'];
	$wanted  = array( 'alt' => $alt, 'loading' => $loading, 'sizes' => 0 === $index ? FIRST_SIZES : OTHER_SIZES );
	$image   = library_image( $project, $wanted + ( 0 === $index ? array( 'fetchpriority' => 'high' ) : array() ) );
	if ( '' === $image && '' !== $project['image'] ) {
		$image = sprintf( '<img src="%s" alt="%s" loading="%s">', escape( $project['image'] ), escape( $alt ), $loading );
	}
	$attributes = array_diff_key( $project, NOT_ATTRIBUTES + array( 'image' => '' ) );
	return element( 'resonance-project', $attributes, project_link( $project, $image . ( $is_bare ? '' : escape( name_of( $project ) ) ) ) ) . ' ';
}

function project_tags( array $projects, string $layout ): string {
	$projects = array_values( $projects );
	return implode( '', 'free' === $layout ? array_map( __NAMESPACE__ . '\free_tag', $projects ) : array_map( __NAMESPACE__ . '\gallery_tag', $projects, array_keys( $projects ) ) );
}

function plain_list( array $projects ): string {
	$item = static fn( array $project ): string => '<li>' . project_link( $project, escape( name_of( $project ) ) ) . '</li>';
	return $projects ? '<ul>' . implode( '', array_map( $item, $projects ) ) . '</ul>' : '';
}
